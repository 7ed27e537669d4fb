/**
 * Answers many questions with one look-up at a time, so that a flood of them takes one connection. A question never
 * joins a look-up that has begun, so its answer is never older than the question.
 */
export function batchLookUps<Question, Answer>(
  lookUp: (questions: Question[]) => Promise<Answer>,
): (question: Question) => Promise<Answer> {
  let waiting: { questions: Question[]; answer: Promise<Answer> } | undefined;
  let last: Promise<unknown> = Promise.resolve();
  return (question) => {
    if (!waiting) {
      const questions: Question[] = [];
      const answer = last.then(() => {
        waiting = undefined;
        return lookUp(questions);
      });
      waiting = { questions, answer };
      last = answer.catch(() => undefined);
    }
    waiting.questions.push(question);
    return waiting.answer;
  };
}
