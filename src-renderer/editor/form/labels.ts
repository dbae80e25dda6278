export { knownChoice, knownLabel } from '../../form/labels.ts';
