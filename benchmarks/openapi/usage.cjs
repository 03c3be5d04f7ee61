// Loaded into a command, it prints the peak memory, the CPU time, and the seconds that are the Angular CLI's own.
const { subscribe } = require('node:diagnostics_channel');
const { resolve } = require('node:path');

const seconds = () => performance.now() / 1000;
const usage = { start: 0, prettier: 0 };

// ng has started when it calls this. The arch-lib command never does.
const exported = require(resolve('node_modules/arch-lib/dist/arch-schematics/feature/factory.cjs'));
const create = exported.default;
exported.default = (options) => {
  usage.start = seconds();
  return create(options);
};

// Prettier is the only process that ng generate starts.
subscribe('child_process', ({ process: child }) => {
  const start = seconds();
  child.on('close', () => (usage.prettier += seconds() - start));
});

process.on('exit', () => {
  const { maxRSS, userCPUTime, systemCPUTime } = process.resourceUsage();
  const cpu = (userCPUTime + systemCPUTime) / 1e6;
  console.log(JSON.stringify({ ...usage, cpu, megabytes: maxRSS / 1024 }));
});
