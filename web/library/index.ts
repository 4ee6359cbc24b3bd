// The package's entry. api.d.ts describes it, and each export must keep working in every later release.
export { InputError } from '../model/errors';
export { analyze } from './analyze';
export { defend } from './defend';
export { measure } from './measure';
export { read } from './read';
export { risk } from './risk';
export { solve } from './solve';
