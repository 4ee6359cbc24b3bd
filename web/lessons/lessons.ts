import type { Lesson } from './activity';
import { AT_LEAST } from './course/at-least';
import { ATTACK } from './course/attack';
import { CROWDS } from './course/crowds';
import { DEFENCE } from './course/defence';
import { EXACTLY } from './course/exactly';
import { FINGERPRINTS } from './course/fingerprints';
import { GUARANTEE } from './course/guarantee';
import { HARDNESS } from './course/hardness';
import { PROOF } from './course/proof';
import { SINGLE_OUT } from './course/single-out';
import { SURPRISE } from './course/surprise';

export const LESSONS: readonly Lesson[] = [
  FINGERPRINTS,
  CROWDS,
  SURPRISE,
  GUARANTEE,
  AT_LEAST,
  EXACTLY,
  SINGLE_OUT,
  HARDNESS,
  PROOF,
  ATTACK,
  DEFENCE,
];
