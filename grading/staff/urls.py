from django.urls import include, path

from grading.staff.views import corrections, flags, history, holds, queue, steps, submissions

in_assignment = [
    path("submissions/", submissions.submissions, name="submissions"),
    path("submissions/retry/", submissions.retry_all, name="retry_all"),
    path("marking/", queue.overview, name="queue"),
    path("marking/next/", queue.first, name="queue_next"),
    path("requests/", steps.requests, name="requests"),
    path("flags/", flags.flags, name="flags"),
    path("held/", holds.holds, name="holds"),
    path("log/", history.log, name="log"),
    path("corrections/", corrections.overview, name="corrections"),
]
in_submission = [
    path("retry/", submissions.retry, name="retry"),
    path("steps/<slug:key>/mark/", queue.mark, name="mark"),
    path("steps/<slug:key>/skip/", queue.skip, name="skip"),
    path("steps/<slug:key>/override/", steps.override, name="override"),
    path("steps/<slug:key>/withdraw/", steps.withdraw, name="withdraw"),
    path("requests/<int:request_id>/", steps.answer, name="answer"),
    path("flag/", flags.flag, name="flag"),
    path("hold/", holds.hold, name="hold"),
    path("history/", history.history, name="history"),
    path("history/<int:grading_id>/", history.result, name="earlier_result"),
]
in_item = [
    path("steps/<slug:key>/correct/", corrections.correct, name="correct"),
    path("steps/<slug:key>/void/", corrections.void, name="void"),
    path("adopt/", corrections.adopt, name="adopt"),
    path("regrade/", corrections.regrade, name="regrade"),
]

urlpatterns = [
    path("assignments/<int:assignment_id>/", include(in_assignment)),
    path("submissions/<int:submission_id>/", include(in_submission)),
    path("items/<int:item_id>/", include(in_item)),
    path("corrections/<int:correction_id>/", corrections.correction, name="correction"),
    path("corrections/<int:correction_id>/discard/", corrections.discard, name="discard_correction"),
]
