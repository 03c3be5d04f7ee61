import { serveUseCase } from 'arch-lib/worker';
import { countCustomers } from './count-customers.work';

serveUseCase(countCustomers);
