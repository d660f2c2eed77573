// Runs of lines that many classes share. $ is the class that they stand in, and $1, $2, … are the arguments.

%pattern state
private:
void *__state;
public:
%end

%pattern copies
$(const $ &);
$($ &&) noexcept;
$ &operator=(const $ &);
$ &operator=($ &&) noexcept;
~$();
%end

%pattern move-only
@11 $(const $ &) = delete;
$($ &&) noexcept;
@11 $ &operator=(const $ &) = delete;
$ &operator=($ &&) noexcept;
%end

%pattern pinned
$(const $ &) = delete;
$ &operator=(const $ &) = delete;
%end

// $1: a template head, $2 and $3: the operands
%pattern equality
$1 bool operator`== !=`($2, $3);
%end

%pattern ordered
$1 bool operator`== != < > <= >=`($2, $3);
%end
