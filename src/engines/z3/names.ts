/** Gives each name of a file its own identifier: the same name, where that is one. */
export class Names {
  private readonly given = new Map<string, string>();
  private readonly taken: Set<string>;

  constructor(reserved: readonly string[] = []) {
    this.taken = new Set(reserved);
  }

  of(written: string): string {
    const known = this.given.get(written);
    if (known !== undefined) return known;
    // The printers mark a variable that has a relation's name in this way.
    const unmarked = written.replace(/(?<=.)['!]$/, '');
    let name = unmarked.replace(/\W/g, '_').replace(/^(?=\d|$)/, '_');
    while (this.taken.has(name)) name += `_${this.taken.size}`;
    this.given.set(written, name);
    this.taken.add(name);
    return name;
  }
}
