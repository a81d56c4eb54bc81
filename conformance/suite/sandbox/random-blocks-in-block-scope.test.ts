// Random blocks, hooks and tests over every kind of mock function, against a small model of the manual.
import { testRandomBlocks } from '../../support/model/blocks';

testRandomBlocks('block', 20261224, 10);
