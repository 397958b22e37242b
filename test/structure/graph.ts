// A graph is a Map from each node to the nodes that it imports.

/** The shortest way from a node back to itself, with that node at both ends. It is undefined if there is none. */
const shortestCircleFrom = (graph, start) => {
  const paths = [[start]];
  const visited = new Set();
  for (const path of paths) {
    for (const next of graph.get(path.at(-1)) ?? []) {
      if (next === start) return [...path, start];
      if (visited.has(next)) continue;
      visited.add(next);
      paths.push([...path, next]);
    }
  }
  return undefined;
};

/** Circles such as `["a", "b", "a"]`. Every node that lies on a circle is in at least one of them. */
export const findCircles = (graph) => {
  const circles = [];
  for (const node of graph.keys()) {
    if (circles.some((circle) => circle.includes(node))) continue;
    const circle = shortestCircleFrom(graph, node);
    if (circle) circles.push(circle);
  }
  return circles;
};

/** Each circle between files, as `a.ts -> b.ts -> a.ts`. */
export const fileCircles = (files) => findCircles(files).map((circle) => circle.join(" -> "));

/**
 * Each circle between the parts of a folder, with an import for each step. A part is a subfolder or a file that lies
 * directly in the folder. The files in `entries` are left out, because an entry point gathers all the parts.
 */
export const folderCircles = (files, folder, entries) => {
  const prefix = `${folder}/`;
  const isInPart = (path) => path.startsWith(prefix) && !entries.includes(path);
  const partOf = (path) => /^[^/]+\/?/.exec(path.slice(prefix.length))[0];

  const imports = [...files]
    .flatMap(([file, targets]) => targets.map((target) => ({ file, target })))
    .filter(({ file, target }) => isInPart(file) && isInPart(target))
    .map(({ file, target }) => ({ file, target, from: partOf(file), to: partOf(target) }))
    .filter(({ from, to }) => from !== to);

  const parts = new Map(imports.map(({ from }) => [from, new Set()]));
  for (const { from, to } of imports) parts.get(from).add(to);

  const describeStep = (from, to) => {
    const { file, target } = imports.find((step) => step.from === from && step.to === to);
    return `${file.slice(prefix.length)} imports ${target.slice(prefix.length)}`;
  };
  return findCircles(parts).map((circle) => {
    const steps = circle.slice(1).map((part, index) => describeStep(circle[index], part));
    return `${circle.join(" -> ")} (${steps.join("; ")})`;
  });
};
