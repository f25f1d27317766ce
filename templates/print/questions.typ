// Sets the questions that students prepare, as grader/exams/documents/question_list.py prepares them.

#import "document.typ": data, paper, rich
#import "exam-title.typ": exam-title

#show: paper
#set page(numbering: "1")

#exam-title(data.title, data.heading)
#v(0.8em)
#enum(tight: false, ..data.questions.map(rich))
