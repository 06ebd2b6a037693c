# Runs the test.pl of Term-Cap 1.18, unmodified, against the module in blib.
use strict;
use warnings;

use Cwd        qw(abs_path);
use File::Temp qw(tempdir);
use TAP::Parser;

my $path = shift // q{};
$path .= '/test.pl' if -d $path;
die "Say where the suite is: make test-upstream UPSTREAM=folder-that-holds-test.pl\n" if !-f $path;
my @command = ( $^X, ( map { '-I' . abs_path("blib/$_") } qw(arch lib) ), '-MTerm::Cap 2', abs_path($path) );

# The suite writes files where it runs, and skips itself if infocmp has nothing for TERM.
chdir tempdir( CLEANUP => 1 ) or die "Cannot enter a scratch folder: $!\n";
delete @ENV{qw(TERMCAP TERMPATH)};
local $ENV{TERM} = 'vt100';

my $parser  = TAP::Parser->new( { exec => \@command } );
my $summary = sub { sprintf "%d passed, %d failed, %d skipped\n", map { scalar $parser->$_ } qw(passed failed skipped) };
while ( my $line = $parser->next ) { print $line->as_string, "\n" }
print $summary->();
chdir q{/} or die "Cannot leave the scratch folder: $!\n";
exit( $parser->has_problems || $parser->skipped || !$parser->passed ? 1 : 0 );
