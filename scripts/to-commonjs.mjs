// A Jest transformer for packages that are ES modules only, which Jest loads only behind a flag.
import { transformSync } from 'esbuild';

export default {
  process: (source) => transformSync(source, { format: 'cjs' }),
};
