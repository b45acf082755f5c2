"""The run behind `tagger batch`: chunks, jobs, sorting and the review file."""
