package Suite;

# Runs other distributions' test files, from the user's copy of them.

use strict;
use warnings;

use Cwd      qw(abs_path getcwd);
use Files    qw(scratch_directory);
use Programs qw(our_perl);
use TAP::Parser;

# Returns the full path of a file in the directory that UPSTREAM names.
sub find {
    my ( $directory, $file ) = @_;
    die "Cannot find the suite: set UPSTREAM=directory-that-holds-$file\n"
      if !length $directory || !-e "$directory/$file";
    return abs_path("$directory/$file");
}

# Returns the command for a Perl that has loaded our module, and not core.
sub perl_with_ours { return our_perl(), '-MTerm::Cap 2' }

# Runs one test file and prints its counts. Returns whether every test in it ran and passed.
sub passes {
    my ( $title, @command ) = @_;

    # A suite may write files to the current directory, and may skip its tests if infocmp has no entry for TERM.
    my $start = getcwd();
    chdir scratch_directory() or die "Cannot enter a scratch directory: $!\n";
    local %ENV = ( %ENV, TERM => 'vt100' );
    delete @ENV{qw(TERMCAP TERMPATH)};

    my $parser = TAP::Parser->new( { exec => \@command } );
    while ( my $line = $parser->next ) { print $line->as_string, "\n" }
    printf "%s: %d passed, %d failed, %d skipped\n", $title, map { scalar $parser->$_ } qw(passed failed skipped);
    chdir $start or die "Cannot leave the scratch directory: $!\n";
    return !$parser->has_problems && !$parser->skipped && $parser->passed;
}

1;
