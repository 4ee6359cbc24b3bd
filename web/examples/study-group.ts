import { msg } from '@lingui/core/macro';
import { translate } from '../i18n/translate';
import { type Doc, newDoc } from '../model/document';
import type { Edge } from '../model/network';

const PLACES = {
  Bo: [0, 150],
  Ines: [70, 10],
  Omar: [140, 120],
  Tova: [120, 270],
  Cy: [200, -40],
  Femi: [270, 50],
  Yuki: [260, 190],
  Al: [250, 340],
  Hana: [380, 110],
  Di: [380, 260],
  Eli: [390, 390],
  Gus: [500, 320],
} as const;

const LINKS =
  'Bo-Ines Bo-Omar Bo-Tova Ines-Omar Omar-Yuki Tova-Yuki Tova-Al Ines-Cy Yuki-Di Al-Di Al-Eli Cy-Femi Omar-Femi Di-Gus Eli-Gus Yuki-Hana Femi-Hana';

const names = Object.keys(PLACES);
const edges = LINKS.split(' ').map((link): Edge => {
  const [first = '', second = ''] = link.split('-');
  return [names.indexOf(first), names.indexOf(second)];
});
const positions = Object.values(PLACES).map(([x, y]) => ({ x, y }));

export const STUDY_GROUP_TITLE = msg`Study group`;

/** A made-up network. It has its own positions, so that the page shows it before the engine has loaded. */
export const STUDY_GROUP: Doc = {
  ...newDoc('', { names, edges }, positions),
  attackers: [0],
  // A getter, because the locale is not known yet when this module loads.
  get title() {
    return translate(STUDY_GROUP_TITLE);
  },
};
