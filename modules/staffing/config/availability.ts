import { obstacleSources } from '#admin';
import { entities, migrations } from '#core';
import type { ModuleConfig } from '#mvc';
import { AvailabilityTable1797811201100 } from '../src/availability/1797811201100-availability-table';
import { Availability } from '../src/availability/availability';
import { MarkedDay } from '../src/availability/marked-day';

export const availability: ModuleConfig = {
  contributions: [
    entities.add(MarkedDay),
    migrations.add(AvailabilityTable1797811201100),
    obstacleSources.add(Availability),
  ],
};
