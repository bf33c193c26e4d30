import type { PersonName } from '../people/names';
import type { Random } from './random';

interface NamePool {
  readonly surnames: readonly string[];
  readonly givenNames: readonly string[];
}

const pool = (surnames: string, givenNames: string): NamePool => ({
  surnames: surnames.split(/,\s*/),
  givenNames: givenNames.split(/,\s*/),
});

/** Combined at random, so that any likeness to a real person is chance. */
export const COURT_NAMES = pool(
  `Abernathy, Ashworth, Bancroft, Birchall, Blackwood, Calloway, Castellane, Crowther, Dunmore, Eastlake, Ellsworth,
   Fairbanks, Farrow, Galbraith, Greenhalgh, Halloran, Hartwell, Hollis, Ingleby, Iwasaki, Jessup, Kettering, Kowalczyk,
   Lindqvist, Lockridge, Marchetti, Merriweather, Nakagawa, Northcott, O'Dwyer, Okafor, Pemberton, Prescott, Quill,
   Radcliffe, Ravenscroft, Sandoval, Stanhope, Thackeray, Thornbury, Underhill, Vandermeer, Wexford, Whitlock, Yardley, Zeller`,
  `Adaeze, Alan, Beatrice, Calvin, Claire, Darnell, Denise, Edwin, Eleanor, Felix, Grace, Harold, Imani, Irene, Jerome,
   Joanne, Keith, Lena, Malcolm, Miriam, Nora, Owen, Priya, Quentin, Rosalind, Simon, Tamara, Victor, Wendy, Yusuf`,
);

/** The sample office's languages, with names that their speakers might have. */
export const SPEAKERS = {
  Spanish: pool(
    `Acosta, Aguirre, Almonte, Álvarez, Arroyo, Báez, Barrios, Beltrán, Cabrera, Cárdenas, Castaño, Cordero, De la Cruz,
     Delgado, Duarte, Escobar, Espinal, Figueroa, Fuentes, Gallardo, García, Guzmán, Herrera, Ibáñez, Jiménez, Lara, López,
     Maldonado, Medina, Mejía, Montoya, Muñoz, Navarro, Núñez, Ochoa, Olivares, Ortega, Pacheco, Paredes, Peña, Pérez,
     Quintero, Ramírez, Rentería, Rosario, Salcedo, Santana, Solís, Tavárez, Toledo, Urbina, Valdés, Vargas, Zamora`,
    `Adriana, Alberto, Ana, Andrés, Beatriz, Camilo, Carmen, César, Diego, Elena, Esteban, Fermín, Gloria, Héctor, Inés,
     Javier, Jorge Luis, José, Juan Carlos, Lucía, Manuel, Marta, Miguel Ángel, Nelson, Óscar, Pilar, Rafael, Ramón, Rocío,
     Rubén, Silvia, Tomás, Wilmer, Ximena`,
  ),
  Mandarin: pool(
    'Chen, Guo, Huang, Lin, Liu, Wang, Xu, Zhang, Zheng',
    'Fang, Hui, Jian, Lei, Mei, Ming, Wei, Xiaoling',
  ),
  Russian: pool(
    'Belenko, Chernykh, Gurevich, Kovalenko, Melnik, Shevchuk',
    'Anton, Dmitri, Irina, Oleg, Sergei, Vera',
  ),
  Arabic: pool(
    'Al-Masri, Darwish, Haddad, Khoury, Mansour, Nasser',
    'Amal, Hani, Karim, Layla, Samir, Tariq',
  ),
  Portuguese: pool('Araújo, Brandão, Conceição, Magalhães, Teixeira', 'Caio, Fernanda, João, Luana, Tiago'),
  'Haitian Creole': pool(
    'Baptiste, Désir, Jean-Louis, Pierre, Saint-Fleur',
    'Fabiola, Jean-Marc, Mirlande, Wilner',
  ),
  Vietnamese: pool('Đặng, Huỳnh, Lê, Nguyễn, Phạm, Trần', 'Anh, Dũng, Hạnh, Minh, Thảo'),
  Korean: pool('Choi, Han, Jung, Kang, Park, Yoon', 'Eun-ji, Hyun-woo, Min-jun, Seo-yeon'),
  French: pool('Diallo, Koné, Lefèvre, Ouédraogo, Traoré', 'Aminata, Étienne, Hélène, Moussa'),
  Polish: pool('Dąbek, Kołodziej, Mazur, Wójcik, Zając', 'Agnieszka, Łukasz, Marek, Zofia'),
} as const;

export type SampleLanguage = keyof typeof SPEAKERS;

/** Gives out names, never the same one twice. */
export class NameGiver {
  private readonly given = new Set<string>();

  constructor(private readonly random: Random) {}

  next(names: NamePool, lastName?: string): PersonName {
    const name = {
      firstName: this.random.pick(names.givenNames),
      lastName: lastName ?? this.random.pick(names.surnames),
    };
    const key = `${name.firstName} ${name.lastName}`;
    if (this.given.has(key)) return this.next(names, lastName);
    this.given.add(key);
    return name;
  }
}
