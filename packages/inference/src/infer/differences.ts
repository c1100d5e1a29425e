import { deltaMethod, type Functional, type Joint } from './joint';

/** Each of some estimates less the first of them, named `b - a`. */
export function subtractFirst(joint: Joint, [first, ...others]: readonly string[]): Joint {
  const from = joint.names.indexOf(first);
  const functionals = new Map<string, Functional>(
    others.map((name) => {
      const to = joint.names.indexOf(name);
      const gradient = joint.names.map((_, k) => Number(k === to) - Number(k === from));
      return [
        `${name} - ${first}`,
        { estimate: joint.estimates[to] - joint.estimates[from], gradient },
      ];
    }),
  );
  return deltaMethod(joint, functionals, [...functionals.keys()]);
}
