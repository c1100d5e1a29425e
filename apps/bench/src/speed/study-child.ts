// Runs a study of a file once, and prints its time and its first estimate.
import { readTableFile } from '@riesz/io/node';
import { parseStudy, readOptionsOf, runStudy } from '@riesz/study';

const study = parseStudy(process.argv[2]);
const { frame } = await readTableFile(study.data as string, readOptionsOf(study));
const usage = process.cpuUsage();
const [{ estimate, se }] = (await runStudy({ ...study, threads: 1 }, frame)).estimates;
const { user, system } = process.cpuUsage(usage);
console.log(JSON.stringify({ cpu: (user + system) / 1e6, answer: estimate, se }));
