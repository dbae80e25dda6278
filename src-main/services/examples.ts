import { readdir, readFile } from 'node:fs/promises';
import type { Example } from '../../shared/api/methods/examples.ts';
import { extensionOf, PROJECT_EXTENSION, withoutExtension } from '../../shared/basics/file-names.ts';
import { parseProject } from '../../shared/project/parse.ts';
import { projectName, wordingText } from '../../shared/project/wording.ts';
import { packagePath } from './package.ts';

async function readExample(id: string): Promise<Example> {
  const text = await readFile(packagePath('examples', `${id}.${PROJECT_EXTENSION}`), 'utf8');
  const project = parseProject(text);
  return { id, title: projectName(project), description: wordingText(project.description), text };
}

export async function listExamples(): Promise<Example[]> {
  const names = (await readdir(packagePath('examples'))).filter((name) => extensionOf(name) === PROJECT_EXTENSION);
  return Promise.all(names.map(withoutExtension).sort().map(readExample));
}
