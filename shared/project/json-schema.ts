import { z } from 'zod';
import { projectSchema } from './schema/project.ts';

/** The project file's JSON Schema, for editors and other programs. It checks keys and types, as `parseProject` does. */
export function projectJsonSchema(): object {
  const { $schema, ...shape } = z.toJSONSchema(projectSchema, { target: 'draft-7', io: 'input', reused: 'ref' });
  // VS Code reads the last two keys to accept the same syntax as the project reader.
  return { $schema, title: 'Linkwright project', ...shape, allowComments: true, allowTrailingCommas: true };
}
