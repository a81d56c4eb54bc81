// Random blocks, hooks and tests over every kind of mock function, against a small model of the manual.
import { testRandomBlocks } from '../../support/model/blocks';

testRandomBlocks('file', 20261225, 10);
