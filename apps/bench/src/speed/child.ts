import { runTrial, type Trial } from './trial';

console.log(JSON.stringify(await runTrial(JSON.parse(process.argv[2]) as Trial)));
