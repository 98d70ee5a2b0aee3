export default function LessonList() {
  return null;
}
