// sum.worker.ts
import { serveUseCase } from 'arch-lib/worker';
import { sum } from './sum.work';

serveUseCase(sum);
