"""What `seqspec run --library` needs beyond the kit. It is not copied into projects."""
