/** Each largest group in which all are linked with each other, by the method of Bron and Kerbosch. */
export function maximalCliques<T>(nodes: readonly T[], linked: (a: T, b: T) => boolean): T[][] {
  const cliques: T[][] = [];

  const extend = (clique: T[], open: T[], tried: T[]): void => {
    const [pivot] = [...open, ...tried]
      .map((node) => ({ node, degree: open.filter((other) => linked(node, other)).length }))
      .sort((a, b) => b.degree - a.degree);
    if (!pivot) return void cliques.push(clique);

    for (const node of open.filter((each) => !linked(pivot.node, each))) {
      const isNeighbour = (other: T): boolean => linked(node, other);
      extend([...clique, node], open.filter(isNeighbour), tried.filter(isNeighbour));
      open = open.filter((other) => other !== node);
      tried = [...tried, node];
    }
  };

  extend([], [...nodes], []);
  return cliques;
}
