import { serveUseCase } from 'arch-lib/worker';
import { work } from './work';

serveUseCase(work);
