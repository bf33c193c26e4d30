import type { Language } from '../records/entities';

const OTHERS = `Akateko; Albanian; American Sign Language; Amharic; Arabic; Armenian; Bengali; Bosnian; Bulgarian; Burmese;
  Cantonese; Cape Verdean Creole; Chamorro; Chuukese; Croatian; Dari; Farsi; French; Fulani; Fuzhou; Georgian; German;
  Greek; Gujarati; Haitian Creole; Hebrew; Hindi; Hmong; Hungarian; Igbo; Ilocano; Indonesian; Italian; Jamaican Patois;
  Japanese; K'iche'; Khmer; Korean; Lao; Lithuanian; Mam; Mandarin; Marshallese; Mixteco; Navajo; Nepali; Pashto; Polish;
  Portuguese; Punjabi; Q'anjob'al; Q'eqchi'; Romanian; Russian; Samoan; Serbian; Somali; Swahili; Tagalog; Tamil; Thai;
  Tigrinya; Turkish; Twi; Ukrainian; Urdu; Uzbek; Vietnamese; Wolof; Yiddish; Yoruba; Zapoteco`;

export const LANGUAGES: (Partial<Language> & { name: string })[] = [
  { name: 'Spanish', coveredByStaff: true },
  { name: 'CART', leftOutOfReports: true, comments: 'Real-time captioning' },
  ...OTHERS.split(/;\s*/).map((name) => ({ name })),
];
