import type { Project } from '../../shared/project/schema/project.ts';

const KEYS = ['picture', 'lines'] as const;

/** The project with each underlay's picture or lines replaced. */
function mapped(project: Project, replace: (value: string) => string): Project {
  if (!project.underlays) return project;
  const entries = Object.entries(project.underlays).map(([name, entry]) => {
    const values = KEYS.flatMap((key) => (entry[key] === undefined ? [] : [[key, replace(entry[key])] as const]));
    return [name, { ...entry, ...Object.fromEntries(values) }] as const;
  });
  return { ...project, underlays: Object.fromEntries(entries) };
}

/**
 * Holds the underlays' pictures and lines, which may be far larger than the rest of the project. A short token stands
 * for each in the text that is patched, parsed, solved and kept for undo.
 */
export class BulkyValues {
  private readonly tokens = new Map<string, string>();
  private readonly values = new Map<string, { value: string; json: string }>();
  /** No file can contain it by chance. */
  private readonly prefix = `held-${crypto.getRandomValues(new Uint32Array(2)).join('')}-`;
  private readonly writtenToken = new RegExp(`"(${this.prefix}\\d+)"`, 'g');

  private tokenOf(value: string): string {
    let token = this.tokens.get(value);
    if (token === undefined) {
      this.tokens.set(value, (token = this.prefix + String(this.tokens.size)));
      this.values.set(token, { value, json: JSON.stringify(value) });
    }
    return token;
  }

  leanProject(project: Project): Project {
    return mapped(project, (value) => this.tokenOf(value));
  }

  fullProject(project: Project): Project {
    return mapped(project, (token) => this.values.get(token)?.value ?? token);
  }

  /** A file's text with tokens in place of the values of its project. */
  leanText(text: string, project: Project): string {
    const bulky = Object.values(project.underlays ?? {}).flatMap((entry) => KEYS.map((key) => [key, entry[key]]));
    return bulky.reduce((lean, [key, value]) => {
      const written = (json: string): string => `"${key}": ${JSON.stringify(json)}`;
      return value === undefined ? lean : lean.replaceAll(written(value), written(this.tokenOf(value)));
    }, text);
  }

  fullText(lean: string): string {
    return lean.replace(this.writtenToken, (all, token: string) => this.values.get(token)?.json ?? all);
  }
}
