import type { MigrationInterface, QueryRunner } from 'typeorm';

export class ContentOffsets1797700010000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      -- The byte at which every 128th character of the content starts. A page that was stored
      -- without them is read by counting characters, so no row has to be rewritten here.
      ALTER TABLE pages ADD content_offsets integer[];

      -- Without lz4, unpacking a long page for its snippet takes longer than finding it did.
      DO $$ BEGIN
        IF (SELECT attcompression <> 'l' FROM pg_attribute
            WHERE attrelid = 'pages'::regclass AND attname = 'content') THEN
          ALTER TABLE pages ALTER content SET STORAGE EXTERNAL;
        END IF;
      END $$;
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(
      'ALTER TABLE pages DROP content_offsets, ALTER content SET STORAGE EXTENDED',
    );
  }
}
