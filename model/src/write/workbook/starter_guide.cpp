#include "write/workbook/starter_guide.hpp"

namespace horario::detail {

Texts starter_guide() {
  return {
      // Translators: Tables, columns, rules and settings keep their English names in these lines, so say what
      // each means.
      tr("How to use this semester"),
      tr("1. Edit the sections table: one row for each group of each course."),
      tr("2. Run: horario solve THIS -o timetable.html -o timetable.xlsx   (THIS is the name of this folder "
         "or workbook)"),
      tr("3. Open timetable.html. If there is no timetable, horario says which rows to change."),
      tr("The sections table. Only course is required, and columns of your own are carried to the "
         "timetable."),
      tr("- professor: no one is given two classes at once. Separate several with ; and write TBA for nobody "
         "yet."),
      tr("- program, term: these students get a week without clashes, with one section of each of their "
         "courses."),
      tr("- structure: meetings a week x minutes, like 3x50. With a blocks table, one of the structures "
         "listed there."),
      tr("- days, start, end: fill them in, like Mon Wed, 09:00, 10:15, only to fix a section at that time."),
      tr("- weeks: like 1-8 for half a term, or odd or even. Blank is all of it."),
      tr("- goes with: the lecture of a lab, like Optics-1. candidates: professors to choose one from."),
      tr("Other tables, all optional"),
      tr("- unavailable (professor, days, from, to, cost): a blank cost forbids the time; a number only "
         "discourages it."),
      tr("- windows (terms, days, from, to): the hours in which the sections of those terms must lie."),
      tr("- blocks (block, structure, days, start, end): the times on offer. Rows with the same block are "
         "one pattern."),
      tr("- cohorts (program, term, course): adds a course to further students. With group and take they "
         "take only some."),
      tr("- students (student, course, count): who asks for what. They are given sections, with as few "
         "clashes as can be."),
      tr("- travel (building, other building, minutes) and holidays (date, until)."),
      tr("- rooms (room, capacity, features): list them to give each section one that holds its size. Empty "
         "gives none."),
      tr("- rules (rule, courses, professor, program, ...): your own, such as apart, before, same days or "
         "lunch break."),
      tr("- A rule for all: at most 4 days, with * under professor. With a cost it may be broken."),
      tr("The settings table"),
      tr("- style: balanced avoids long runs, missed lunches and crowded days. compact only saves gaps and "
         "days."),
      tr("- lunch from, lunch to: the hours within which everyone should get a break. Write them like 14:00 "
         "or 2 pm."),
      tr("- For fewer days on campus, at the price of heavier ones, raise cost per day on campus."),
  };
}

Texts next_term_guide() {
  return {
      tr("From last term"),
      tr("- Each structure offers the times that sections of its shape had. Add rows to blocks to offer "
         "more."),
      tr("- A pattern that was in a clash is also offered at last term's common starting times, on the hour, "
         "and on other days."),
      tr("- Sections with the same meets with label were one class, and stay together."),
      tr("- A section has several rows if its meetings differ in professor, weeks or dates. Correct the "
         "dates for the new term."),
      tr("- The column named previously holds each section's old time and room, and binds nothing."),
      tr("- Sections that had neither a time nor a structure are in the table named arranged, which is not "
         "read."),
  };
}

Texts fet_guide() {
  return {
      tr("From a FET file"),
      tr("- Run: horario solve THIS -o timetable.html -o timetable.csv   (THIS is the name of this folder or "
         "workbook)"),
      tr("- To take that timetable back to FET: horario export FILE.fet timetable.csv -o OUT.fet"),
      tr("- sections: one row for each activity. Its course is the subject, and its section is the "
         "activity's id."),
      tr("- program: the subgroups that attend it. Subgroups that the file does not tell apart go by the "
         "first one's name."),
      tr("- room: none takes no room. Under prefers, none lets a class go without one."),
      tr("- blocks: the times on offer. The notes have FET's names for their day and their first hour."),
      tr("- rules, unavailable, breaks: FET's constraints, which the notes name. A weight below 100 is now a "
         "cost."),
      tr("- settings: only those costs count. Delete the rows of 0 to have fewer idle hours and days as "
         "well."),
  };
}

}  // namespace horario::detail
