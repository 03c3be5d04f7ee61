import { serveUseCase } from 'arch-lib/worker';
import { forecast } from './forecast';

serveUseCase(forecast);
