import { newOldDatabase, sampleOffice } from './old-database';

/** The sample office's first events, after twenty years of mishaps. */
export async function newUntidyDatabase() {
  const sample = sampleOffice();
  const early = (row) => row.event_id !== null && row.event_id < 1020;
  const old = await newOldDatabase({
    ...sample,
    events: sample.events.filter(({ id }) => id < 1020),
    defendants_events: sample.defendants_events.filter(early),
    interpreters_events: sample.interpreters_events.filter(early),
    requests: [1, 2].map((id) => ({
      ...sample.requests[0],
      id,
      pending: 0,
      cancelled: 0,
      event_id: id === 1 ? 1000 : 77,
    })),
    defendants_requests: [],
  });
  await old.query(`
    CREATE TABLE \`fees 2009\` (amount int); INSERT INTO \`fees 2009\` VALUES (1), (2);
    DROP TABLE banned;
    ALTER TABLE interpreters DROP COLUMN publish_public, ADD nickname varchar(20);
    UPDATE interpreters SET nickname = 'Jo', oath_date = '0000-00-00', ssn = '000-12-3456' WHERE id = 13;
    UPDATE interpreters SET dob = CONCAT('00000000', SUBSTRING(dob, 9)) WHERE id = 18;
    UPDATE people SET mobile_phone = '555-0114', email = 'none' WHERE id = 14;
    UPDATE users SET password = MD5('old') WHERE id = 3;
    UPDATE users SET role_id = 9 WHERE id = 2;
    INSERT INTO languages VALUES (11, 'Kiche', ''), (12, 'Garífuna', '');
    INSERT INTO defendant_names VALUES (900, 'Ana', 'Soto-Paz'), (901, 'Ana', 'Soto Paz');
    INSERT INTO event_types VALUES (11, 2, 'presentence follow-up', ''), (12, 1, 'Fatico hearing', '');
    INSERT INTO anonymous_judges VALUES (4, 'magistrate', 8);
    INSERT INTO holidays VALUES (4, 'Election Day');
    INSERT INTO court_closings VALUES (5, 4, '2024-11-05', NULL), (6, NULL, '0000-00-00', 'flood');
    INSERT INTO locations VALUES (14, 3, 3, 'Cell', '', 1), (15, 8, 15, 'Loop', '', 1);
    ALTER TABLE events MODIFY admin_comments text;
    UPDATE events SET docket = 'M11-<b>189' WHERE id = 1001;
    UPDATE events SET date = '0000-00-00', created = '0000-00-00', submission_date = '2024-02-00' WHERE id = 1002;
    UPDATE events SET language_id = 99, judge_id = 99, anonymous_judge_id = NULL, time = '25:00' WHERE id = 1003;
    UPDATE events SET admin_comments = CONCAT(REPEAT('x', 2000), '\\nthe end') WHERE id = 1004;
    UPDATE events SET created = '2024-03-10 09:00', modified = '2024-07-01 09:00' WHERE id = 1005;
    UPDATE events SET submitter_id = 54, anonymous_submitter_id = 5 WHERE id = 1006;
    UPDATE roles SET comments = 'interns too' WHERE id = 4;
    INSERT INTO interpreters_events VALUES (13, 5000, '2024-01-01', 1, 0);
    ALTER TABLE clerks_judges DROP PRIMARY KEY; INSERT INTO clerks_judges VALUES (4, 1);
    UPDATE requests SET extra_json_data = '{"defendants":["Roe', submitter_id = 99 WHERE id = 2;
    INSERT INTO motw VALUES (2, 1, NULL, '2024-01-03', 'Also a \\\\* &lt;drill&gt;', '2024-01-01', NULL);
    INSERT INTO docket_annotations VALUES (2, 'Sealed', 1, NULL, 'n/a', 1, '2024-01-01', NULL);
    INSERT INTO rotation_substitutions VALUES (2, NULL, '2024-01-09', 'DAY', 1);
    INSERT INTO verification_tokens VALUES ('abc', 'hashed-token', '2024-01-01');
  `);
  return old;
}
