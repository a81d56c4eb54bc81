import { useRecommendedOptions } from '../../core/src/plugin/files';
import { install } from './install';

install();
useRecommendedOptions();
