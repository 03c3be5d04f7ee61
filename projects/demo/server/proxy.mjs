// scripts/start.mjs starts the API on a free port and passes its address on.
const target = process.env.DEMO_API;
if (!target) throw new Error('The demo needs its API. Start both with "npm start".');

export default { '/api/**': { target } };
