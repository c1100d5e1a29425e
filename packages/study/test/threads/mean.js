// A learner of constants that says where it was fitted. With `endless`, a file's path, it writes
// that file and never ends; with `fault`, it refuses.
const { process } = globalThis;
const threads = process && (await import('node:worker_threads'));
const files = process && (await import('node:fs'));
const onWorker = threads ? !threads.isMainThread : !('document' in globalThis);

const sum = (values) => values.reduce((total, value) => total + value, 0);

export default ({ endless, fault, shift = 0 }) => ({
  name: 'mean',
  losses: ['squared'],
  fit({ q, l, points }) {
    if (fault) throw Object.assign(new Error('No.'), { name: 'RieszError', code: fault });
    if (endless) for (files.writeFileSync(endless, ''); ;);
    const shared = points.inputs.every(({ values }) => !(values.buffer instanceof ArrayBuffer));
    const value = sum(l) / sum(q) + shift;
    return {
      predict: ({ rows }) => new Float64Array(rows.length).fill(value),
      summary: { learner: 'mean', onWorker, shared },
    };
  },
});
