// The least that can serve the day's rows: bare Express, one cached template and three prepared queries.
// It has the application's general speed-ups, so that the comparison shows only what the application adds.
const fs = require('node:fs');
const path = require('node:path');
const ejs = require('ejs');
const express = require('express');
const { rowBuilder } = require('../../dist/modules/core/src/database/sqlite-reads');
const { serverFor } = require('../../dist/modules/mvc/src/http/express-server');

const ON_THE_DAY = 'WHERE e.date = ? AND (e.deleted_at IS NULL) = 1';
const QUERIES = [
  `SELECT e.id, e.time, room.id AS location_id, e.language_id, e.event_type_id, COALESCE(e.expected_minutes, e.usual_minutes) AS minutes,
     l.covered_by_staff, e.case_office, e.case_year, e.case_type, e.case_serial, e.comments, e.admin_comments,
     COALESCE(e.team_size, e.usual_team_size) AS team_size, t.name AS type, l.name AS language, r.name AS cancellation,
     COALESCE(p.last_name, j.generic_name) AS judge, room.name AS place, building.name AS building
   FROM events e JOIN event_types t ON t.id = e.event_type_id JOIN languages l ON l.id = e.language_id
   JOIN judges j ON j.id = e.judge_id LEFT JOIN people p ON p.id = j.person_id
   LEFT JOIN locations room ON room.id = COALESCE(e.location_id, e.usual_location_id) LEFT JOIN locations building ON building.id = room.parent_id
   LEFT JOIN cancellation_reasons r ON r.id = e.cancellation_reason_id ${ON_THE_DAY} ORDER BY e.time, e.id`,
  `SELECT e.id, a.interpreter_id, a.status, p.first_name, p.last_name FROM events e JOIN assignments a ON a.event_id = e.id
   JOIN people p ON p.id = a.interpreter_id ${ON_THE_DAY} ORDER BY a.assigned_at, p.name_key`,
  `SELECT e.id, d.surnames, d.given_names FROM events e JOIN event_defendants ed ON ed.event_id = e.id
   JOIN defendants d ON d.id = ed.defendant_id ${ON_THE_DAY} ORDER BY ed.position`,
];

function prepare() {
  if (process.env.DATABASE_URL) {
    const pool = require('mysql2/promise').createPool({ uri: process.env.DATABASE_URL, trace: false });
    return (date) => Promise.all(QUERIES.map(async (sql) => (await pool.execute(sql, [date]))[0]));
  }
  const database = require('better-sqlite3')(path.join(process.env.DATA_DIR, 'office.sqlite'), {
    readonly: true,
  });
  const statements = QUERIES.map((sql) => database.prepare(sql).raw());
  const builders = statements.map((statement) => rowBuilder(statement.columns()));
  return (date) => statements.map((statement, index) => statement.all(date).map(builders[index]));
}

const read = prepare();
const render = ejs.compile(fs.readFileSync(path.join(__dirname, 'floor.ejs'), 'utf8'), {
  strict: true,
  rmWhitespace: true,
});

const app = express().disable('etag');
app.get('/admin/schedule/:year/:month/:day', async ({ path: back, params: { year, month, day } }, res) => {
  const date = `${year}-${month}-${day}`;
  const [rows, assignments, defendants] = await read(date);
  const events = new Map(rows.map((row) => [row.id, { row, team: [], defendants: [] }]));
  for (const assignment of assignments) events.get(assignment.id).team.push(assignment);
  for (const defendant of defendants) events.get(defendant.id).defendants.push(defendant);
  res.send(render({ events: events.values(), date, back: encodeURIComponent(back) }));
});
const server = serverFor(app).listen(0, '127.0.0.1', () =>
  console.log(`Listening on http://127.0.0.1:${server.address().port}`),
);
