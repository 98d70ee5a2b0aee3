export default function LessonCard() {
  return null;
}
