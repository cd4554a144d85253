import type { Signatures } from '../../drawing/sheet/title-block';
import { readTitleForm } from '../../note/settings';
import { surnameOf } from '../../note/stamp';
import type { Project } from '../../project/format';

/** The names of the note's title page. Its designation «ДМ 07.00.00.00 ПЗ» gives the project's code «ДМ 07». */
export function signaturesOf(note: Project['note']): Signatures {
  const { designation, student, teacher, group } = readTitleForm(note);
  return {
    code: designation.replace(/(\d)\s*\p{L}+$/u, '$1').replace(/([. ]0+)+$/, ''),
    author: surnameOf(student),
    checker: surnameOf(teacher),
    organisation: group,
  };
}
