import { Column, Entity, PrimaryColumn } from 'typeorm';

/** A file between its preview and its import. A roster may hold far more than is read from it, so no backup gets it. */
@Entity('import_uploads')
export class UploadedFile {
  static readonly isLeftOutOfBackups = true;

  @PrimaryColumn('varchar') id!: string;
  @Column('integer') userId!: number;
  @Column('varchar') kind!: string;
  @Column('varchar') name!: string;
  @Column('bigint') expiresAt!: number;
}

/** A piece of its content, small enough to encrypt and store without holding up a page. */
@Entity('import_upload_parts')
export class UploadPart {
  static readonly isLeftOutOfBackups = true;

  @PrimaryColumn('varchar') uploadId!: string;
  @PrimaryColumn('integer') position!: number;
  /** In base 64, and encrypted with the office's key. */
  @Column('text') content!: string;
}
