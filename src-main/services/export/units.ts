import { SI, UNIT_SETS, type UnitSystem } from '../../../shared/basics/units/quantities.ts';

/** Documents for people to read, which are in engineering units unless a unit is given. */
const DOCUMENTS = ['pdf', 'docx'];

/** The units of a file with this extension, if the user chooses none. */
export const defaultUnits = (format: string): UnitSystem => (DOCUMENTS.includes(format) ? UNIT_SETS.engineering : SI);
