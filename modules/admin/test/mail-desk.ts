import { addEvent } from '#test';

/** A member of staff with one Spanish plea before them, to which Ximena and Yolanda are assigned. */
export function useMailDesk(office) {
  const desk = {
    staff: undefined,
    id: 0,
    compose: (kind = '') => desk.staff.get(`/admin/schedule/email/${desk.id}?kind=${kind}`),
    preview: async (kind, fields = {}) => (await desk.compose(kind)).press('Preview', fields),
    /** Returns the mail that went. */
    async send(kind, fields = {}) {
      const answer = await (await desk.preview(kind, fields)).press('Send');
      expect(answer.status).toBe(303);
      await answer.follow();
      return office.takeMail();
    },
    detail: () => desk.staff.get(`/admin/schedule/view/${desk.id}`),
    /** Does it on the event's page or form, and returns the page that follows. */
    async act(action, fields = {}) {
      const path = `/admin/schedule/${action}/${desk.id}`;
      const hasForm = ['edit', 'cancel'].includes(action);
      const answer = await (hasForm ? desk.staff.submit(path, fields) : desk.staff.post(path, fields));
      return (answer.status === 409 ? await answer.press('Save anyway') : answer).follow();
    },
    async statuses() {
      const rows = await office.select('SELECT status FROM assignments ORDER BY interpreter_id');
      return rows.map(({ status }) => status);
    },
  };
  beforeEach(async () => {
    desk.staff = await office.signIn('staff');
    desk.id = await addEvent(desk.staff, {
      docket: '19cr5',
      defendants: 'Roa, Ana',
      interpreters: ['Núñez', 'Peña'],
      comments: 'Bring a headset',
      adminComments: 'Office secret',
    });
  });
  return desk;
}

export const [XIMENA, YOLANDA] = ['ximena@court.example', 'yolanda@court.example'];
