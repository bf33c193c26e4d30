import { field } from '../forms/fields';

export const MIN_PASSWORD_LENGTH = 8;
const MAX_PASSWORD_LENGTH = 1000;

export const accountFields = {
  firstName: field.text(100),
  lastName: field.required(field.text(100), 'Enter a last name'),
  email: field.required(field.email(), 'Enter an e-mail address'),
  username: field
    .required(field.text(50), 'Enter a username')
    .refine((username) => !/\s/.test(username), 'Enter a username without spaces'),
  password: field
    .secret()
    .refine(
      (text) => [...text].length >= MIN_PASSWORD_LENGTH,
      `Use a password of ${MIN_PASSWORD_LENGTH} characters or more`,
    )
    .refine(
      (text) => text.length <= MAX_PASSWORD_LENGTH,
      `Use a password of ${MAX_PASSWORD_LENGTH} characters or fewer`,
    ),
};
