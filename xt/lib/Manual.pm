package Manual;

# The code in a module's manual, and a terminal to run it on.

use strict;
use warnings;

use Oracles qw(our_perl read_file scratch write_file);
use Tmux;

sub _code_in { my ($pod) = @_; return join q{}, $pod =~ /^( {4}.*\n)/mg }

sub new {
    my ( $class, $path )     = @_;
    my ( undef,  %sections ) = split /^=head1 (.*)\n/m, read_file($path);
    my ( $opening, %recipes ) = split /^=head2 (.*)\n/m, $sections{RECIPES};
    return bless { sections => \%sections, opening => $opening, recipes => \%recipes, is_tried => {} }, $class;
}

sub code { my ( $self, $title ) = @_; return _code_in( $self->{sections}{$title} // die "No section $title\n" ) }

# Returns a recipe's own code.
sub recipe_alone {
    my ( $self, $title ) = @_;
    $self->{is_tried}{$title} = 1;
    return _code_in( $self->{recipes}{$title} // die "No recipe $title\n" );
}

# The same, after the lines that the manual says to put first.
sub recipe { my ( $self, $title ) = @_; return _code_in( $self->{opening} ) . $self->recipe_alone($title) }

sub untried { my ($self) = @_; return grep { !$self->{is_tried}{$_} } keys %{ $self->{recipes} } }

# Returns the path of a script that a warning would end.
sub script { my ($code) = @_; return write_file( scratch() . '/script.pl', 'use strict; use warnings FATAL => "all";', $code ) }

# Starts some code between two lines of a shell's, on a terminal of this name.
sub start {
    my ( $name, $code, $setup ) = @_;
    my $shell = 'trap : INT; ' . ( $setup // q{:} ) . '; echo before; "$@"; echo "status $?"';
    return Tmux->new( $name, 'sh', '-c', $shell, 'sh', our_perl(), script($code) );
}

1;
