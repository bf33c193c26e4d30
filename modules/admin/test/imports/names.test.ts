import { splitName } from '../../src/imports/values/names';

const parts = (written, rule = undefined) => {
  const { value, problem } = splitName(written, rule) as never;
  return problem ?? Object.values(value).join('|');
};

test.each([
  ['Roe, Jane M.', 'Roe|Jane|M.'],
  ['Jane  M. Roe', 'Roe|Jane|M.'],
  ['Roe,Jane', 'Roe|Jane|'],
  ['Sukarno', 'Sukarno||'],
  ['Pérez López, Ana María', 'Pérez López|Ana María|'],
  ['Ana M. Pérez López', 'Pérez López|Ana|M.'],
  ['Juan de la Cruz', 'de la Cruz|Juan|'],
  ['Van Nguyen', 'Nguyen|Van|'],
  ['Thanh Le', 'Le|Thanh|'],
  ['J. Paul Roe', 'Roe|J. Paul|'],
  ['Roe, J. Paul', 'Roe|J. Paul|'],
  ['John H.W. Roe', 'Roe|John|H.W.'],
  ['John A. Roe, Jr.', 'Roe Jr.|John|A.'],
  ['Roe, John A., Jr.', 'Roe Jr.|John|A.'],
  ['Roe Jr., John A.', 'Roe Jr.|John|A.'],
  ['Roe, John A. III', 'Roe III|John|A.'],
  ['Hon. Jane Roe, U.S.D.J.', 'Roe|Jane|'],
  ['Jane Roe, Esq.', 'Roe|Jane|'],
  ['Judge, Jane', 'Judge|Jane|'],
  ['Ann Judge', 'Judge|Ann|'],
  ['王伟', '王伟||'],
])('%s is read as %s', (written, expected) => expect(parts(written)).toBe(expected));

test('a long name with nothing to divide it by needs a rule', () => {
  expect(parts('Ana Pérez López')).toContain('not clear where the last name begins');
  expect(parts('Mary Ann Roe', 'last-word')).toBe('Roe|Mary Ann|');
  expect(parts('Ana María de León Paz', 'last-two')).toBe('de León Paz|Ana María|');
  expect(parts('Roe, Jane, Doe, John')).toContain('Write one name');
});
