import { demoSeeders, entities, legacySteps } from '#core';
import { type ModuleConfig, navigation, routesTo } from '#mvc';
import { Annotation } from '../src/annotations/annotation';
import { AnnotationFormController } from '../src/annotations/annotation-form-controller';
import { AnnotationsController } from '../src/annotations/annotations-controller';
import { AnnotationsSeeder } from '../src/annotations/annotations-seeder';
import { AnnotationsStep } from '../src/annotations/annotations-step';

const base = '/admin/docket-annotations';
const edit = { permission: 'annotations:edit' };

export const annotations: ModuleConfig = {
  settings: { acl: { allow: { 'annotations:edit': ['staff'] } } },
  routes: [
    ...routesTo(AnnotationsController, {
      'annotations.list': { path: base, get: 'list', permission: 'search:view' },
      'annotations.delete': { path: `${base}/delete/:id`, post: 'delete', ...edit },
      'annotations.restore': { path: `${base}/restore/:id`, post: 'restore', ...edit },
    }),
    ...routesTo(AnnotationFormController, {
      'annotations.add': { path: `${base}/add`, get: 'blank', post: 'create', ...edit },
      'annotations.add-to': { path: `${base}/:docket/add`, get: 'blank', post: 'create', ...edit },
      'annotations.edit': { path: `${base}/:docket/edit/:id`, get: 'filled', post: 'update', ...edit },
      'annotations.edit-by-id': { path: `${base}/edit/:id`, get: 'filled', post: 'update', ...edit },
    }),
  ],
  contributions: [
    entities.add(Annotation),
    demoSeeders.add(AnnotationsSeeder),
    legacySteps.add(AnnotationsStep),
    navigation.add({ label: 'Case annotations', route: 'annotations.list', group: 'Records', order: 57 }),
  ],
};
