package StandIn;

# Stand-ins for infocmp. Each sub returns the folder to put in PATH.

use strict;
use warnings;

use Exporter qw(import);
use Fixture  qw(compiled);
use Programs qw(perl_command program);
use Waiting  qw($NAME);

our @EXPORT_OK = qw(infocmp signalling_infocmp);

# This one runs some Perl code, then prints an entry that has 8 columns. It has no answer to a search's second
# question, which would hide that the first went wrong.
sub infocmp {
    my ($code) = @_;
    my $entry  = 'hex:' . unpack 'H*', compiled( $NAME, cols => 8 );
    return program( infocmp => '[ $1 = -CrT ] || exec ' . perl_command("$code; print '$entry'") );
}

# This one signals the script. It answers only once a handler has made the folder `$mark`, and so shows that one ran.
sub signalling_infocmp {
    my ( $signal, $mark ) = @_;
    return infocmp("kill $signal => getppid; select undef, undef, undef, 0.01 until -e '$mark' || time > \$^T + 60");
}

1;
