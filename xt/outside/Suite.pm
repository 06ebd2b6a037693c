package Suite;

# Runs other distributions' test files, from the user's copy of them.

use strict;
use warnings;

use Cwd      qw(abs_path getcwd);
use Files    qw(scratch_folder);
use Programs qw(our_perl);
use TAP::Parser;

# Returns the full path of a file in the folder that UPSTREAM names.
sub find {
    my ( $folder, $file ) = @_;
    die "Say where the suite is: UPSTREAM=folder-that-holds-$file\n" if !length $folder || !-e "$folder/$file";
    return abs_path("$folder/$file");
}

# Returns the command for a Perl that has loaded our module, and not core.
sub perl_with_ours { return our_perl(), '-MTerm::Cap 2' }

# Runs one test file and prints its counts. Returns whether every test in it ran and passed.
sub passes {
    my ( $title, @command ) = @_;

    # A suite may write files where it runs, and skip itself if infocmp has nothing for TERM.
    my $start = getcwd();
    chdir scratch_folder() or die "Cannot enter a scratch folder: $!\n";
    local %ENV = ( %ENV, TERM => 'vt100' );
    delete @ENV{qw(TERMCAP TERMPATH)};

    my $parser = TAP::Parser->new( { exec => \@command } );
    while ( my $line = $parser->next ) { print $line->as_string, "\n" }
    printf "%s: %d passed, %d failed, %d skipped\n", $title, map { scalar $parser->$_ } qw(passed failed skipped);
    chdir $start or die "Cannot leave the scratch folder: $!\n";
    return !$parser->has_problems && !$parser->skipped && $parser->passed;
}

1;
