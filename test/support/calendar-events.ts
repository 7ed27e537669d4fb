import ICAL from "ical.js";

/** What a calendar app reads in the file that `/calendar` gives this member. */
export async function eventsOf(member, values) {
  const [file] = (await member.run("/calendar", values)).files;
  const calendar = new ICAL.Component(ICAL.parse(file.data.toString()));
  return calendar.getAllSubcomponents("vevent").map((component) => {
    const { uid, sequence, summary, startDate, location } = new ICAL.Event(component);
    const isCancelled = component.getFirstPropertyValue("status") === "CANCELLED";
    return { uid, sequence, summary, start: startDate.toJSDate().getTime(), location, isCancelled };
  });
}
