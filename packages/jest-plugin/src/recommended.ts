import { useRecommendedOptions } from '../../core/src/plugin/files';
import { install } from './index';

install();
useRecommendedOptions();
