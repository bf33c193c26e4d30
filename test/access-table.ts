import fs from 'node:fs';
import path from 'node:path';
import { packageRoot } from '#mvc';

/** Each role, and the sample court's account that has it. */
export const ROLES = {
  anonymous: undefined,
  submitter: 'clerk',
  staff: 'staff',
  manager: 'manager',
  administrator: 'admin',
};

/** "staff+" is staff and every role above. */
function rolesIn(who) {
  const all = Object.keys(ROLES);
  return who.endsWith('+') ? all.slice(all.indexOf(who.slice(0, -1))) : [who];
}

const modules = path.join(packageRoot, 'modules');
const tables = fs
  .readdirSync(modules, { recursive: true })
  .filter((file) => file.endsWith('.access.json'))
  .map((file) => JSON.parse(fs.readFileSync(path.join(modules, file), 'utf8')));

/** The roles, by "METHOD route". The tables are written apart from the ACL, so that a new route needs a second decision. */
export const ACCESS = new Map(
  tables
    .flatMap(Object.entries)
    .flatMap(([who, byMethods]) =>
      Object.entries(byMethods).flatMap(([methods, names]) =>
        methods.split(' ').flatMap((method) => names.map((name) => [`${method} ${name}`, rolesIn(who)])),
      ),
    ),
);
