/** Each role, and the sample court's account that has it. */
export const ROLES = {
  anonymous: undefined,
  submitter: 'clerk',
  staff: 'staff',
  manager: 'manager',
  administrator: 'admin',
};

const from = (lowest) => Object.keys(ROLES).slice(Object.keys(ROLES).indexOf(lowest));

/** Who may follow each route. It is written apart from the ACL, so that a new route needs a second decision. */
const TABLE = [
  [from('anonymous'), { GET: 'home health not-found', 'GET POST': 'login logout setup' }],
  [
    from('staff'),
    {
      GET: `admin events schedule schedule.month schedule.day schedule.week schedule.timeline schedule.go schedule.poll
        events.show events.deleted defendants.suggest accounts.list`,
      'GET POST': 'events.add events.repeat events.edit events.cancel staffing.assign',
      POST: 'events.reinstate events.delete events.restore staffing.unassign staffing.confirm staffing.unconfirm',
    },
  ],
  [from('manager'), { GET: 'settings.show', POST: 'accounts.unlock' }],
  [from('administrator'), { POST: 'settings.show' }],
];

/** The roles, by "METHOD route". */
export const ACCESS = new Map(
  TABLE.flatMap(([roles, byMethods]) =>
    Object.entries(byMethods).flatMap(([methods, names]) =>
      methods.split(' ').flatMap((method) => names.split(/\s+/).map((name) => [`${method} ${name}`, roles])),
    ),
  ),
);
